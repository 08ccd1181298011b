<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.tune">
    <tune
        name="textVariant"
        title="%title"
        icon="icons/call-out.svg"
        class="org.blocksmith.tune.textvariant.TextVariantTune"
        view="org.blocksmith.tune.textvariant.TextVariantView"
        configKeys=""
        order="10"/>
  </extension>
</plugin>
