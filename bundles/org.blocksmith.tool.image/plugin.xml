<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="image"
        title="%title"
        icon="icons/image.svg"
        class="org.blocksmith.tool.image.ImageTool"
        view="org.blocksmith.tool.image.ImageView"
        configKeys="endpoints.byFile endpoints.byUrl field types captionPlaceholder
            features.border features.background features.stretch features.caption
            additionalRequestData additionalRequestHeaders headers timeout"
        group="media"
        keywords="%keywords"
        formats="markdown"
        order="70">
      <toolbox/>
    </blockTool>
    <blockTool
        name="simpleImage"
        aliases="simple-image"
        title="%simple.title"
        icon="icons/image.svg"
        class="org.blocksmith.tool.image.SimpleImageTool"
        view="org.blocksmith.tool.image.ImageView"
        configKeys="endpoints.byFile endpoints.byUrl field types captionPlaceholder
            features.border features.background features.stretch features.caption
            additionalRequestData additionalRequestHeaders headers timeout"
        group="media"
        keywords="%keywords"
        order="1150"/>
  </extension>
  <extension point="org.blocksmith.tools.tune">
    <tune
        name="imageLink"
        title="%link.title"
        icon="icons/address.svg"
        class="org.blocksmith.tool.image.ImageLinkTune"
        configKeys=""
        formats="markdown"
        order="60"/>
  </extension>
</plugin>
