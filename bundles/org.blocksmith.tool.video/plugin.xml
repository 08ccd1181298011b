<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="video"
        title="%title"
        icon="icons/video.svg"
        class="org.blocksmith.tool.video.VideoTool"
        view="org.blocksmith.tool.video.VideoView"
        configKeys="endpoints.byFile endpoints.byUrl field types captionPlaceholder
            additionalRequestData additionalRequestHeaders headers timeout"
        group="media"
        keywords="%keywords"
        order="1110">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
