<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.blockTool">
    <blockTool
        name="gallery"
        title="%title"
        icon="icons/gallery.svg"
        class="org.blocksmith.tool.gallery.GalleryTool"
        view="org.blocksmith.tool.gallery.GalleryView"
        configKeys="endpoints.byFile endpoints.byUrl field types captionPlaceholder maxElementCount
            additionalRequestData additionalRequestHeaders headers timeout"
        group="media"
        keywords="%keywords"
        order="1120">
      <toolbox/>
    </blockTool>
  </extension>
</plugin>
