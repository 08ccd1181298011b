<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.suggester">
    <suggester
        name="emoji"
        title="%title"
        class="org.blocksmith.suggester.emoji.EmojiSuggester"
        triggers=":"
        minLength="2"
        configKeys=""
        order="10"/>
  </extension>
</plugin>
