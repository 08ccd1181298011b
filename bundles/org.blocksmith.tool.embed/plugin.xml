<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="embed"
        title="%title"
        icon="icons/embed.svg"
        class="org.blocksmith.tool.embed.EmbedTool"
        view="org.blocksmith.tool.embed.EmbedView"
        configKeys="services"
        group="media"
        keywords="%keywords"
        order="140"/>
  </extension>
</plugin>
