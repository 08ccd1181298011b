<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="paragraph"
        title="%title"
        icon="icons/text.svg"
        class="org.blocksmith.tool.paragraph.ParagraphTool"
        view="org.blocksmith.tool.paragraph.ParagraphView"
        configKeys="placeholder preserveBlank"
        group="text"
        keywords="%keywords"
        formats="markdown"
        order="10"
        default="true">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
