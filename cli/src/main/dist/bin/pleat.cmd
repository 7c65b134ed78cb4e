@echo off
rem Runs Pleat's command from an unpacked distribution. Copied to gzip.cmd, gunzip.cmd or zcat.cmd, it is that command.
setlocal
set "PLEAT_JAVA=java"
if defined JAVA_HOME set "PLEAT_JAVA=%JAVA_HOME%\bin\java"
set "PLEAT_COMMAND="
for %%N in (gzip gunzip zcat) do if /i "%~n0"=="%%N" set "PLEAT_COMMAND=%%N"
"%PLEAT_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\lib\pleat.jar" %PLEAT_COMMAND% %*
exit /b %ERRORLEVEL%
