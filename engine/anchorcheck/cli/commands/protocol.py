"""`anchorcheck protocol`."""

from anchorcheck.cli.commands.document import command_for

protocol = command_for("protocol")
