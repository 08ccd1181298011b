<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="linkTool"
        aliases="link"
        title="%title"
        icon="icons/card.svg"
        class="org.blocksmith.tool.link.LinkTool"
        view="org.blocksmith.tool.link.LinkView"
        configKeys="endpoint additionalRequestHeaders headers timeout"
        group="media"
        keywords="%keywords"
        order="100">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
