"""`anchorcheck serve`."""

from pathlib import Path

import click

from anchorcheck.base.language import say
from anchorcheck.cli.common import Settings, help_language, help_text, with_settings

_SECONDS_TO_OPEN = 5


@click.command(help=help_text("web"))
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help=help_text("web_port"))
@click.option("--folder", type=click.Path(path_type=Path), metavar="DIR", help=say(help_language(), "work.option"))
@click.option("--no-browser", is_flag=True, help=help_text("web_no_browser"))
@with_settings(evaluates=False)
def serve(settings: Settings, port: int | None, folder: Path | None, no_browser: bool) -> None:
    import threading
    import webbrowser

    from anchorcheck.web import server

    def announce(address: str, is_own: bool) -> None:
        click.echo(address)
        click.echo(say(settings.lang, "web.running" if is_own else "work.already_running"), err=True)
        if not no_browser:  # some browsers do not return until they are closed
            (opener := threading.Thread(target=webbrowser.open, args=[address], daemon=True)).start()
            opener.join(0 if is_own else _SECONDS_TO_OPEN)

    server.serve(port, settings.lang, settings.rules, folder.absolute() if folder else None, announce)
