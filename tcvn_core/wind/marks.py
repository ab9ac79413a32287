"""Symbols that occur more than once on a sheet."""

from functools import lru_cache


@lru_cache(maxsize=1024)
def marked(symbol: str, mark: str) -> str:
    """Add ``mark`` to the subscript: k becomes k_X, and z_e becomes z_e,X."""
    mark = mark.lstrip("_,")
    if not mark:
        return symbol
    return f"{symbol},{mark}" if "_" in symbol else f"{symbol}_{mark}"
