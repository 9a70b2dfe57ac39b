"""What a DOCX or HTML file shows. Whatever is not known to be harmless is a doubt."""
