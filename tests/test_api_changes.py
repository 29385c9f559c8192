import copy

import pytest

from tests.api_changes import breaking_changes


def document():
    boat = {
        "type": "object",
        "required": ["length_m"],
        "properties": {
            "length_m": {"type": "number", "maximum": 30},
            "hull": {"type": ["string", "null"], "enum": ["wood", "steel", None]},
        },
    }

    def body(name):
        return {"content": {"application/json": {"schema": {"$ref": f"#/components/schemas/{name}"}}}}

    post = {"security": [{}], "requestBody": body("Sent"), "responses": {"201": body("Answered")}}
    return {
        "paths": {"/boats/": {"post": post}},
        "components": {"schemas": {"Sent": boat, "Answered": copy.deepcopy(boat)}},
    }


def changed(path, value):
    new = node = document()
    *parents, last = path.replace("POST", "paths /boats/ post").replace("#", "components schemas ").split()
    for key in parents:
        node = node[key]
    if value is None:
        del node[last]
    else:
        node[last] = value
    return new


@pytest.mark.parametrize(
    ("path", "value", "fault"),
    [
        ("POST", None, "is gone"),
        ("POST security", [{"token": []}], "now needs a token"),
        ("POST responses 201", None, "no longer answers 201"),
        ("POST parameters", [{"in": "query", "name": "key", "required": True}], "parameters.query.key is now required"),
        ("#Sent properties hull", None, "request.hull is gone"),
        ("#Sent required", ["length_m", "hull"], "request.hull is now required"),
        ("#Sent properties length_m maximum", 24, "request.length_m has a stricter maximum"),
        ("#Sent properties length_m type", "integer", "request.length_m may no longer be number"),
        ("#Sent properties hull type", "string", "request.hull may no longer be null"),
        ("#Sent properties hull enum", ["wood", None], "request.hull has a stricter enum"),
        ("#Answered properties hull", None, "answer 201.hull is gone"),
        ("#Answered required", [], "answer 201.length_m may now be absent"),
        ("#Answered properties length_m type", ["number", "null"], "answer 201.length_m may now be null"),
    ],
)
def test_a_change_that_would_break_a_client_is_named(path, value, fault):
    assert set(breaking_changes(document(), changed(path, value))) == {f"POST /boats/: {fault}"}


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("paths /hulls/", {"get": {"responses": {}}}),
        ("#Sent properties name", {"type": "string"}),
        ("#Sent properties length_m", {"oneOf": [{"type": "string"}, {"type": "number", "maximum": 400}]}),
        ("#Sent required", []),
        ("#Answered properties name", {"type": "string"}),
        ("#Answered properties hull type", "string"),
    ],
)
def test_adding_and_loosening_break_nothing(path, value):
    assert breaking_changes(document(), changed(path, value)) == []
