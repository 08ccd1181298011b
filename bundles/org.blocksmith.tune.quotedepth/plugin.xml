<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.blocksmith.tools.tune">
    <tune
        name="quoteDepth"
        title="%title"
        icon="icons/more.svg"
        class="org.blocksmith.tune.quotedepth.QuoteDepthTune"
        view="org.blocksmith.tune.quotedepth.QuoteDepthView"
        configKeys=""
        formats="markdown"
        order="2"/>
  </extension>
</plugin>
