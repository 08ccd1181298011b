<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="personality"
        title="%title"
        icon="icons/personality.svg"
        class="org.blocksmith.tool.personality.PersonalityTool"
        view="org.blocksmith.tool.personality.PersonalityView"
        configKeys="endpoint field types namePlaceholder descriptionPlaceholder linkPlaceholder
            additionalRequestData additionalRequestHeaders headers timeout"
        group="media"
        keywords="%keywords"
        order="1130">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
