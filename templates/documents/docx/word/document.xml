<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
<w:body>
{{ body | safe }}
<w:sectPr>
  <w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>
  <w:pgSz w:w="{{ twips(paper[0]) }}" w:h="{{ twips(paper[1]) }}" w:orient="{{ 'landscape' if document.landscape else 'portrait' }}"/>
  <w:pgMar {% for side, margin in margins.items() %}w:{{ side }}="{{ twips(margin) }}" {% endfor %}w:header="510" w:footer="510" w:gutter="0"/>
</w:sectPr>
</w:body>
</w:document>
