"""`anchorcheck serve`."""

import click

from anchorcheck.base.language import say
from anchorcheck.cli.common import Settings, help_text, with_settings


@click.command(help=help_text("web"))
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help=help_text("web_port"))
@click.option("--no-browser", is_flag=True, help=help_text("web_no_browser"))
@with_settings(evaluates=False)
def serve(settings: Settings, port: int | None, no_browser: bool) -> None:
    import threading
    import webbrowser

    from anchorcheck.web import server

    def announce(address: str) -> None:
        click.echo(address)
        click.echo(say(settings.lang, "web.running"), err=True)
        if not no_browser:  # some browsers do not return until they are closed
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    server.serve(port, settings.lang, settings.rules, announce)
