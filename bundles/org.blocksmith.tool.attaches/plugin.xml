<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="attaches"
        title="%title"
        icon="icons/attaches.svg"
        class="org.blocksmith.tool.attaches.AttachesTool"
        view="org.blocksmith.tool.attaches.AttachesView"
        configKeys="endpoint endpoints.byFile field types buttonText
            additionalRequestData additionalRequestHeaders headers timeout"
        group="media"
        keywords="%keywords"
        order="110">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
