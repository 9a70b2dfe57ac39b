"""The Flask application: its routes, its guards, and a page for whatever goes wrong."""

import os

from flask import Flask, Response, current_app, request
from werkzeug.exceptions import HTTPException

from anchorcheck.base.language import LANGUAGES, say
from anchorcheck.base.problems import InputError
from anchorcheck.read.limits import MEGABYTE
from anchorcheck.web import limits
from anchorcheck.web.guards import refuse_strangers, seal
from anchorcheck.web.jobs import stoppable
from anchorcheck.web.routes import case, choosing, curves, data, deliveries, edits, entry, journal, review, rules
from anchorcheck.web.site import LANGUAGE_COOKIE, Site, distinct, language, page


def create_app(site: Site) -> Flask:
    app = Flask(__name__, static_folder=None, template_folder=None)
    app.extensions["site"] = site
    app.config.update(MAX_CONTENT_LENGTH=limits.UPLOAD_BYTES, MAX_FORM_PARTS=2 * limits.FILES)
    app.before_request(refuse_strangers)
    app.after_request(seal)
    app.after_request(_remember_language)
    app.register_error_handler(InputError, _unusable)
    app.register_error_handler(HTTPException, _refused)
    app.register_error_handler(Exception, _own_fault)
    for module in (entry, case, choosing, data, edits, curves, deliveries, journal, review, rules):
        app.register_blueprint(module.routes)
    app.wsgi_app = stoppable(app.wsgi_app)  # type: ignore[assignment]
    return app


def _remember_language(response: Response) -> Response:
    if request.args.get("lang") in LANGUAGES and response.status_code != 403:
        response.set_cookie(LANGUAGE_COOKIE, language(), httponly=True, samesite="Lax")
    return response


def _unusable(error: InputError) -> tuple[str, int]:
    return page("problems", "", problems=distinct(error.problems)), 422


def _refused(error: HTTPException) -> tuple[str, int]:
    key = {404: "not_found", 410: "gone", 413: "too_large"}.get(error.code or 0, "bad_request")
    words = say(language(), f"web.{key}", limit=limits.UPLOAD_BYTES // MEGABYTE, files=limits.FILES)
    return page("notice", "", title=say(language(), f"web.{key}_title"), words=words), error.code or 400


def _own_fault(error: Exception) -> tuple[str, int]:
    lang = language()
    details = error if os.environ.get("ANCHORCHECK_DEBUG") else None
    current_app.logger.error(say(lang, "cli.internal_error", error=repr(error)), exc_info=details)
    return page("notice", "", title=say(lang, "web.fault_title"), words=say(lang, "web.fault")), 500
