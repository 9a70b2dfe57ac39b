"""What identifies a document: its letterhead, number and date, and the line at the foot of each page."""

from dataclasses import dataclass

from anchorcheck.infer.trace import Subject
from anchorcheck.pack.extras.documents import Description
from anchorcheck.render.document import Figure, Paragraph, joined
from anchorcheck.render.photographs import photograph
from anchorcheck.render.symbols import label
from anchorcheck.show.documents.reader import Reader

LETTERHEAD = (178, 35)  # the most width and height
_MOST_IN_FOOTER = 110


@dataclass
class Head:
    reader: Reader
    description: Description
    subject: Subject

    @property
    def title(self) -> str:
        return self.description.title.say(self.reader.lang)

    def letterhead(self) -> list[Figure | Paragraph]:
        reader, source = self.reader, self.description.letterhead
        blocks: list[Figure | Paragraph] = [
            Figure(photograph(read(), LETTERHEAD) or reader.say("not_an_image", name=name), "")
            for name, read in (reader.files(source, self.subject) if source else ())
        ]
        issuer = reader.lines(self.description.issuer, self.subject)
        return [*blocks, Paragraph(issuer, "issuer")] if issuer else blocks

    def preamble(self) -> list[Paragraph]:
        reader, description = self.reader, self.description
        number, date = (reader.stated_value(source, self.subject) for source in (description.number, description.date))
        numbered = reader.say("numbered", number=number or "_" * 8, date=date or "_" * 12) if description.number else ""
        lines = joined([numbered, label(description.subtitle.say(reader.lang)) if description.subtitle else ""], "\n")
        return [Paragraph(lines, "subtitle")] if lines else []

    def footer(self) -> str:
        reader, subject = self.reader, self.subject
        about = reader.name(subject) if subject.kind.display else reader.assessment.pack.declared.name.say(reader.lang)
        running = " ".join(f"{self.title} · {about}".split())
        if len(running) > _MOST_IN_FOOTER:
            running = running[: _MOST_IN_FOOTER - 1] + "…"
        number = " ".join(reader.stated_value(self.description.number, subject).split())
        return f"{reader.say('number', number=number)} · {running}" if number else running
