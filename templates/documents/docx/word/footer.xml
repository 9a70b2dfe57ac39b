<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{% set before, between, after = say("documents.page", page="|", pages="|").split("|") %}
<w:ftr xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:p>
    <w:pPr><w:pStyle w:val="Footer"/><w:tabs><w:tab w:val="right" w:pos="{{ twips(width) }}"/></w:tabs></w:pPr>
    {{ runs(document.footer or document.title) | safe }}<w:r><w:tab/></w:r>
    {{ runs(before) | safe }}<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>
    {{ runs(between) | safe }}<w:fldSimple w:instr="NUMPAGES"><w:r><w:t>1</w:t></w:r></w:fldSimple>
    {{ runs(after) | safe }}
  </w:p>
</w:ftr>
