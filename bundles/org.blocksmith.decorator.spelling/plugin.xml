<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.decorator">
    <decorator
        name="spelling"
        title="%title"
        class="org.blocksmith.decorator.spelling.Spelling"
        fields="prose"
        configKeys="language folders"
        order="10"/>
  </extension>
</plugin>
