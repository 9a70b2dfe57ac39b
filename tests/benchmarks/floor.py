"""The least that any checker of this kind must do: start, import its libraries, build a model and parse the case."""

import sys
from pathlib import Path

import click  # noqa: F401
import pydantic
import yaml


class Size(pydantic.BaseModel):
    id: str
    h_ef: float


yaml.compose(Path(sys.argv[1]).read_text(encoding="utf-8"), Loader=yaml.CSafeLoader)
