"""The OpenAPI document that a running venue serves describes everything in it."""

import pytest
from fastapi import FastAPI
from pydantic import BaseModel

from support.process import Server


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    with Server.serve(tmp_path_factory.mktemp("openapi")) as server:
        return server.http("GET", "/openapi.json")[1]


def parts(document):
    """Yields the name and the content of each part of the document that needs a description."""
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            name = f"{method.upper()} {path}"
            yield name, operation
            for parameter in operation.get("parameters", []):
                yield f"{name}: {parameter['name']}", parameter
            yield from properties(name, operation)
    for name, schema in document["components"]["schemas"].items():
        yield name, schema
        yield from properties(name, schema)


def properties(owner, node):
    """Yields the properties at any depth, because a schema may be written inline."""
    if isinstance(node, dict):
        for name, schema in node.get("properties", {}).items():
            yield f"{owner}.{name}", schema
            yield from properties(f"{owner}.{name}", schema)
        node = [value for key, value in node.items() if key != "properties"]
    if isinstance(node, list):
        for each in node:
            yield from properties(owner, each)


def undescribed(document):
    return [name for name, part in parts(document) if not part.get("description", "").strip()]


def test_every_operation_parameter_schema_and_property_has_a_description(document):
    assert len(list(parts(document))) > 250
    assert undescribed(document) == []


def test_the_check_finds_each_kind_of_missing_description():
    class Body(BaseModel):
        size: int

    app = FastAPI()

    @app.post("/orders/{book}")
    def enter(book: str, body: Body, limit: int = 1) -> None: ...

    assert set(undescribed(app.openapi())) >= {
        "POST /orders/{book}",
        "POST /orders/{book}: book",
        "POST /orders/{book}: limit",
        "Body",
        "Body.size",
        "HTTPValidationError.detail",
    }


def test_every_error_has_the_body_that_the_venue_sends(document):
    bodies = {
        response["content"]["application/json"]["schema"]["$ref"]
        for operations in document["paths"].values()
        for operation in operations.values()
        for status, response in operation["responses"].items()
        if int(status) >= 400
    }
    assert bodies == {"#/components/schemas/Problem"}
