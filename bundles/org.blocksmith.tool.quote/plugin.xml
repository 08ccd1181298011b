<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="quote"
        title="%title"
        icon="icons/quote.svg"
        class="org.blocksmith.tool.quote.QuoteTool"
        view="org.blocksmith.tool.quote.QuoteView"
        shortcut="CMD+SHIFT+O"
        configKeys="quotePlaceholder captionPlaceholder defaultAlignment"
        group="text"
        keywords="%keywords"
        formats="markdown"
        order="40">
      <toolbox/>
      <typing pattern="&gt;\s"/>
    </blockTool>
  </extension>
</plugin>
