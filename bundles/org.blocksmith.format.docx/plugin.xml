<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.formats.format">
    <format
        name="docx"
        label="%format"
        extensions="docx"
        order="40"
        reader="org.blocksmith.format.docx.read.DocxReader"
        writer="org.blocksmith.format.docx.write.DocxWriter">
      <option name="page-size" label="%pageSize" choices="A4 Letter"/>
    </format>
  </extension>
</plugin>
