"""The facts of a dossier as grids to fill in: on their own tab, in the report's side sheet, or one cell at a time."""

from flask import Blueprint, abort, request

from anchorcheck.web.entry.desk import Desk
from anchorcheck.web.entry.guide import Guide
from anchorcheck.web.entry.sheets import sheet_at
from anchorcheck.web.opening import held, workspace_of
from anchorcheck.web.regions import Live, fragment, region
from anchorcheck.web.site import language, page
from anchorcheck.web.tabs import around, section_of

routes = Blueprint("data", __name__, url_prefix="/case/<key>")


@routes.get("/data")
def data(key: str) -> str:
    with held(key) as one:
        content = _data(Live(one), request.args.get("at", ""))
        return page("data", section_of(one), content=content, **around(one, "data.data"))


@routes.get("/cell")
def cell(key: str) -> str:
    with held(key) as one:
        desk, at = _desk(Live(one)), request.args.get("at", "")
        return fragment("entry/single", cell=desk.cell_at(at) or abort(404), owner=desk.owner_of(at))


@region("data")
def _data(live: Live, at: str) -> str:
    desk = _desk(live)
    guide = Guide(desk)
    sheet = sheet_at(desk, at or guide.first.path) or sheet_at(desk, at.partition("/")[0]) or abort(404)
    return fragment("entry/data", visit=live.opened.visit, guide=guide, sheet=sheet, describer=desk.describer)


@region("sheet")
def _side_sheet(live: Live, at: str) -> str:
    return fragment("entry/side", visit=live.opened.visit, sheet=sheet_at(_desk(live), at))


@region("tabs")
def _tabs(live: Live, endpoint: str) -> str:
    return fragment("tabs", **around(live.opened, endpoint))


def _desk(live: Live) -> Desk:
    return Desk(workspace_of(live.opened.visit).revision, language(), is_hurried=bool(live.touched))
