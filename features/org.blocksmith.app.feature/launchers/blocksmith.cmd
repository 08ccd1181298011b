@echo off
rem Starts Blocksmith with the Java 17 or later in JAVA_HOME or on the PATH. BLOCKSMITH_OPTS holds further JVM options.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~f"

:start
"%java%" -Djava.awt.headless=true -Dfile.encoding=UTF-8 %BLOCKSMITH_OPTS% -jar "%launcher%" %*
rem 23 and 24 ask for a restart, as after an installation.
if %errorlevel%==23 goto start
if %errorlevel%==24 goto start
exit /b %errorlevel%
