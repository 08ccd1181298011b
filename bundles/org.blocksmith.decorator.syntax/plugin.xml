<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.decorator">
    <decorator
        name="syntax"
        title="%title"
        class="org.blocksmith.decorator.syntax.SyntaxColors"
        fields="source"
        css="syntax.css"
        configKeys=""
        order="20"/>
  </extension>
</plugin>
