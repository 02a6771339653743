@echo off
rem Runs Smalti. See smalti --help.
setlocal
set "lib=%~dp0..\lib"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "classes=%lib%\*"
if defined SMALTI_PLUGINS set "classes=%classes%;%SMALTI_PLUGINS%"
"%java%" "@%lib%\jvm.options" "@%lib%\tuning.options" --add-opens=java.desktop/sun.awt.windows=ALL-UNNAMED %SMALTI_JAVA_OPTIONS% -cp "%classes%" smalti.demos.Main %*
exit /b %errorlevel%
