"""The path and query parameters that several routes share, with their OpenAPI descriptions."""

from typing import Annotated

from fastapi import Path

BookParam = Annotated[str, Path(description="The id of the book, such as `ALPHA`.")]
SymbolParam = Annotated[str, Path(description="The symbol, such as `ABC`. It may contain a slash.")]
CompIdParam = Annotated[str, Path(description="The SenderCompID that the session logs on with.")]
OrderIdParam = Annotated[
    int, Path(ge=1, lt=1 << 60, description="The OrderID (37) that the venue gave the order.")
]
ProductParam = Annotated[str, Path(description="The id of the product.")]
