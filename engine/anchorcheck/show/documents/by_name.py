"""A document by its name: one that the pack describes, or that of a module of show/ with a function `document`."""

from importlib import import_module
from pkgutil import iter_modules

from anchorcheck import show
from anchorcheck.base.language import Lang
from anchorcheck.base.problems import refusal
from anchorcheck.infer.assessment import Assessment
from anchorcheck.pack.extras.documents import DOCUMENTS, description_of
from anchorcheck.render.document import Document
from anchorcheck.show.documents.builder import build_document


def named_document(assessment: Assessment, name: str, lang: Lang) -> Document:
    if name in DOCUMENTS:
        return build_document(assessment, description_of(assessment.pack, name), lang)
    modules = {one.name: import_module(f"{show.__name__}.{one.name}") for one in iter_modules(show.__path__)}
    makers = {key: module.document for key, module in modules.items() if callable(getattr(module, "document", None))}
    if name not in makers:
        raise refusal(None, "documents.no_such", name=name, known=[*DOCUMENTS, *makers])
    document: Document = makers[name](assessment, lang)
    return document
