"""Changes between two OpenAPI documents that would break a program written against the older one."""

import math

_FLOORS = ("minimum", "exclusiveMinimum", "minLength", "minItems")
_CEILINGS = ("maximum", "exclusiveMaximum", "maxLength", "maxItems")
_EVERY_TYPE = {"null", "boolean", "integer", "number", "string", "array", "object"}


def operations(document):
    return {
        f"{method.upper()} {path}": operation
        for path, methods in document["paths"].items()
        for method, operation in methods.items()
    }


def breaking_changes(old, new):
    compare, now = _Comparison(old, new), operations(new)
    found = []
    for name, operation in operations(old).items():
        faults = compare.operation(operation, now[name]) if name in now else ["is gone"]
        found += [f"{name}: {fault}" for fault in faults]
    return found


def _alternatives(document, schema):
    """A schema as a list of plain ones, without references or combinations."""
    own = {key: value for key, value in schema.items() if key not in ("$ref", "allOf", "oneOf", "anyOf")}
    if "$ref" in schema:
        choices = [document["components"]["schemas"][schema["$ref"].rpartition("/")[2]]]
    elif "allOf" in schema:
        choices = schema["allOf"]
        assert len(choices) == 1, "Only the allOf that wraps a single reference is understood"
    else:
        choices = schema.get("oneOf") or schema.get("anyOf")
    if choices:
        return [plain | own for choice in choices for plain in _alternatives(document, choice)]
    declared = own.get("type", _EVERY_TYPE)
    return [own | {"type": kind} for kind in sorted([declared] if isinstance(declared, str) else declared)]


class _Comparison:
    def __init__(self, old, new):
        self.old, self.new = old, new

    def operation(self, old, new):
        if {} in old.get("security", []) and {} not in new.get("security", []):
            yield "now needs a token"
        yield from self.schema(_parameters(old), _parameters(new), "parameters", sent=True)
        yield from self.content(old.get("requestBody", {}), new.get("requestBody", {}), "request", sent=True)
        if new.get("requestBody", {}).get("required") and not old.get("requestBody"):
            yield "now needs a body"
        for status, answer in old["responses"].items():
            if status in new["responses"]:
                yield from self.content(answer, new["responses"][status], f"answer {status}", sent=False)
            elif status.startswith("2"):
                yield f"no longer answers {status}"

    def content(self, old, new, where, sent):
        for kind, body in old.get("content", {}).items():
            if kind in new.get("content", {}):
                yield from self.schema(body.get("schema", {}), new["content"][kind].get("schema", {}), where, sent)
            else:
                yield f"{where} is no longer {kind}"

    def schema(self, old, new, where, sent):
        """What could be sent must still be taken; what is now answered must be what could be answered before."""
        olds, news = _alternatives(self.old, old), _alternatives(self.new, new)
        for shape in olds if sent else news:
            kinds = (shape["type"], "number") if shape["type"] == "integer" else (shape["type"],)
            pairs = [
                (shape, other) if sent else (other, shape)
                for other in (news if sent else olds)
                if other["type"] in kinds
            ]
            if pairs:
                yield from min((list(self.shape(*pair, where, sent)) for pair in pairs), key=len)
            else:
                yield f"{where} may {'no longer' if sent else 'now'} be {shape['type']}"

    def shape(self, old, new, where, sent):
        for name, inner in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from self.schema(inner, new["properties"][name], f"{where}.{name}", sent)
            else:
                yield f"{where}.{name} is gone"
        for key in ("items", "additionalProperties"):
            if isinstance(old.get(key), dict) and isinstance(new.get(key), dict):
                yield from self.schema(old[key], new[key], f"{where}[]", sent)
        before, after = set(old.get("required", [])), set(new.get("required", []))
        if sent:
            yield from (f"{where}.{name} is now required" for name in sorted(after - before))
            yield from (f"{where} has a stricter {key}" for key in _stricter(old, new))
        else:
            yield from (
                f"{where}.{name} may now be absent"
                for name in sorted(before - after)
                if name in new.get("properties", {})
            )


def _parameters(operation):
    listed = {f"{entry['in']}.{entry['name']}": entry for entry in operation.get("parameters", [])}
    return {
        "type": "object",
        "properties": {name: entry.get("schema", {}) for name, entry in listed.items()},
        "required": [name for name, entry in listed.items() if entry.get("required")],
    }


def _stricter(old, new):
    yield from (key for key in _FLOORS if new.get(key, -math.inf) > old.get(key, -math.inf))
    yield from (key for key in _CEILINGS if new.get(key, math.inf) < old.get(key, math.inf))
    if "enum" in new and ("enum" not in old or any(value not in new["enum"] for value in old["enum"])):
        yield "enum"
    if new.get("pattern") not in (None, old.get("pattern")):
        yield "pattern"
