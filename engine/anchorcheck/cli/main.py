"""The `anchorcheck` command."""

import gc
import os
import sys
from contextlib import suppress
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
from anchorcheck.cli.wildcards import expanded

# A trace is many small objects that all stay alive, so looking for garbage often only wastes time.
_OBJECTS_BETWEEN_COLLECTIONS = 400_000


class Commands(click.Group):
    """Imports only the command that is called."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.stem for module in Path(commands.__file__).parent.glob("[a-z]*.py"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = getattr(import_module(f"{commands.__name__}.{cmd_name}"), cmd_name)
        return command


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
        _run()
    except OSError as error:  # files have their own refusals, so this is standard output or error
        if not is_closed_pipe(error):
            with suppress(OSError):
                click.echo(say(help_language(), "cli.cannot_print", reason=failure(error)), err=True)
        abandon_streams()
        sys.exit(CLOSED_PIPE if is_closed_pipe(error) else UNUSABLE)
    finally:
        gc.freeze()  # nor is there any use in a last collection on the way out


def _run() -> None:
    try:
        words = expanded(sys.argv[1:]) if sys.platform == "win32" else sys.argv[1:]
        anchorcheck.main(words, prog_name="anchorcheck", standalone_mode=False)
    except SystemExit as ending:
        if isinstance(ending.__context__, BrokenPipeError):  # click ends with code 1 on it
            raise ending.__context__ from None
        raise
    except click.ClickException as error:
        error.show()
        sys.exit(UNUSABLE)
    except click.Abort:
        sys.exit(INTERRUPTED)
    except Exception as error:
        if os.environ.get("ANCHORCHECK_DEBUG") or is_closed_pipe(error) or is_full_disk(error):
            raise
        click.echo(say(help_language(), "cli.internal_error", error=repr(error)), err=True)
        sys.exit(UNUSABLE)
