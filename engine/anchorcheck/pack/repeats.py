"""A rule written once and repeated for each name under its key `repeat`, with the name in place of `$`."""

from typing import Any

from anchorcheck.base.problems import BadValueError
from anchorcheck.read.tree import Fields, Items

_KEY, _MARK = "repeat", "$"


def repeated(rule: object) -> list[object]:
    if not isinstance(rule, Fields) or _KEY not in rule:
        return [rule]
    names = rule[_KEY]
    if not (isinstance(names, Items) and names and all(isinstance(name, str) for name in names)):
        raise BadValueError("pack.bad_value", key=_KEY)
    copies = [_filled(rule, name) for name in names]
    for copy in copies:
        del copy[_KEY]
    return copies


def _filled(node: Any, name: str) -> Any:
    if isinstance(node, Fields):
        fields = Fields(node.origin)
        for key, value in node.items():
            fields.put(_filled(key, name), _filled(value, name), node.origins[key])
        return fields
    if isinstance(node, Items):
        items = Items(node.origin)
        for value, origin in zip(node, node.origins, strict=True):
            items.put(_filled(value, name), origin)
        return items
    return node.replace(_MARK, name) if isinstance(node, str) else node
