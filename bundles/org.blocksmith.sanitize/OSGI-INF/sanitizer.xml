<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.blocksmith.sanitize.sanitizer">
  <implementation class="org.blocksmith.sanitize.internal.JsoupSanitizer"/>
  <service><provide interface="org.blocksmith.sanitize.Sanitizer"/></service>
</scr:component>
