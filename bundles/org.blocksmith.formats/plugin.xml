<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="format" name="%point.format" schema="schema/format.exsd"/>
  <extension point="org.blocksmith.formats.format">
    <format name="json" label="%json" extensions="json" linksFiles="true" order="0"
        reader="org.blocksmith.formats.internal.JsonFormat" writer="org.blocksmith.formats.internal.JsonFormat"/>
    <format name="html" label="%html" extensions="html htm xhtml" linksFiles="true" order="10"
        reader="org.blocksmith.formats.internal.HtmlFormat" writer="org.blocksmith.formats.internal.HtmlFormat"/>
    <format name="markdown" label="%markdown" extensions="md markdown mdown" linksFiles="true" order="20"
        reader="org.blocksmith.formats.internal.MarkdownFormat" writer="org.blocksmith.formats.internal.MarkdownFormat"/>
    <format name="text" label="%text" extensions="txt text" order="30"
        reader="org.blocksmith.formats.internal.TextFormat" writer="org.blocksmith.formats.internal.TextFormat"/>
  </extension>
</plugin>
