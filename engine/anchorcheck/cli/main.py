"""The `anchorcheck` command."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from pathlib import Path

import click

from anchorcheck.base.file_names import failure, is_full_disk
from anchorcheck.base.language import say
from anchorcheck.base.version import VERSION
from anchorcheck.cli import commands
from anchorcheck.cli.common import CLOSED_PIPE, INTERRUPTED, UNUSABLE, help_language, help_text
from anchorcheck.cli.streams import abandon_streams, guard_streams, is_closed_pipe
from anchorcheck.cli.usage import translate_click

# A trace is many small objects that all stay alive, so looking for garbage often only wastes time.
_OBJECTS_BETWEEN_COLLECTIONS = 400_000


@contextmanager
def _ending_on_lost_output() -> Iterator[None]:
    """Files have their own refusals; these come from standard output or error, and click would end with code 1."""
    try:
        yield
    except OSError as error:
        if is_full_disk(error):
            with suppress(OSError):
                click.echo(say(help_language(), "cli.cannot_print", reason=failure(error)), err=True)
        elif not is_closed_pipe(error):
            raise
        abandon_streams()
        sys.exit(UNUSABLE if is_full_disk(error) else CLOSED_PIPE)


class Commands(click.Group):
    """Imports only the command that is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.stem for module in Path(commands.__file__).parent.glob("[a-z]*.py"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = getattr(import_module(f"{commands.__name__}.{cmd_name}"), cmd_name)
        return command

    @_ending_on_lost_output()
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, args)

    @_ending_on_lost_output()
    def invoke(self, ctx: click.Context) -> object:
        return super().invoke(ctx)


@click.group(cls=Commands, help=help_text("anchorcheck"), context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="anchorcheck", help=help_text("version"))
def anchorcheck() -> None:
    pass


def main() -> None:
    """Codes 0 and 1 are verdicts, so nothing that goes wrong may end in them."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    guard_streams()
    if help_language() == "ru":
        translate_click()
    try:
        with _ending_on_lost_output():
            _run()
    finally:
        gc.freeze()  # nor is there any use in a last collection on the way out


def _run() -> None:
    try:
        words = sys.argv[1:]
        if sys.platform == "win32":
            from anchorcheck.cli.wildcards import expanded

            words = expanded(words)
        anchorcheck.main(words, prog_name="anchorcheck", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        sys.exit(UNUSABLE)
    except click.Abort:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if os.environ.get("ANCHORCHECK_DEBUG"):
            raise
        click.echo(say(help_language(), "cli.internal_error", error=repr(error)), err=True)
        sys.exit(UNUSABLE)
