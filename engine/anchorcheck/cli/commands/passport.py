"""`anchorcheck passport`."""

from anchorcheck.cli.commands.document import command_for

passport = command_for("passport")
