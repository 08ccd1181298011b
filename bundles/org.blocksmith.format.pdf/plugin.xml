<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.formats.format">
    <format name="pdf" label="%format" extensions="pdf" order="50" writer="org.blocksmith.format.pdf.internal.PdfWriter">
      <option name="page-size" label="%pageSize" choices="A4 Letter Legal A3 A5"/>
    </format>
  </extension>
</plugin>
