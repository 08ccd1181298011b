<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="toc"
        title="%title"
        icon="icons/toc.svg"
        class="org.blocksmith.tool.toc.ContentsTool"
        view="org.blocksmith.tool.toc.ContentsView"
        group="layout"
        keywords="%keywords"
        configKeys=""
        order="1030">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
