<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.inlineTool">
    <atom
        name="inlineHtml"
        title="%title"
        class="org.blocksmith.inline.html.InlineHtml"
        view="org.blocksmith.inline.html.InlineHtmlView"
        tags="span"
        configKeys=""
        formats="markdown"
        order="130"/>
  </extension>
</plugin>
