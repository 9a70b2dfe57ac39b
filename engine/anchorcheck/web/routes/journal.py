"""The journal of a dossier, and the whole dossier as a zip."""

import io
import zipfile

from flask import Blueprint, abort, request, send_file
from flask.typing import ResponseReturnValue

from anchorcheck.base.stopping import checkpoint
from anchorcheck.show.journal import Journal, moment
from anchorcheck.web import limits
from anchorcheck.web.opening import held, workspace_of
from anchorcheck.web.site import language, page
from anchorcheck.web.tabs import around, section_of

routes = Blueprint("journal", __name__, url_prefix="/case/<key>")


@routes.get("/journal")
def journal(key: str) -> str:
    with held(key) as one:
        entries, words = (one.workspace or abort(404)).journal[::-1], Journal(one.assessment.pack, language())
        if only := "measurements" in request.args:
            entries = [entry for entry in entries if words.rewritten(entry)]
        before = request.args.get("before", type=int)
        entries = [entry for entry in entries if before is None or entry.number < before]
        shown = {"entries": entries[: limits.ENTRIES_SHOWN], "has_more": len(entries) > limits.ENTRIES_SHOWN}
        return page(
            "journal",
            section_of(one),
            journal=words,
            moment=moment,
            only=only,
            **shown,
            **around(one, "journal.journal"),
        )


@routes.get("/dossier.zip")
def archive(key: str) -> ResponseReturnValue:
    with held(key) as one:
        workspace = workspace_of(one.visit)
        number, files = workspace.number, {name: workspace.storage.read(name) for name in workspace.storage.names()}
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, content in files.items():
            checkpoint()
            zipped.writestr(f"{workspace.name}/{name}", content or b"")
    workspace.downloaded = max(number, workspace.downloaded)
    packed.seek(0)
    return send_file(packed, as_attachment=True, download_name=f"{workspace.name}.zip")
