@echo off
rem The dual command of an unpacked distribution.
setlocal
set "DUAL_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "DUAL_JAVA=%JAVA_HOME%\bin\java.exe"
set "DUAL_COLLECTOR="
set | findstr "^DUAL_JAVA_OPTS= ^_JAVA_OPTIONS=" | findstr "+UseSerialGC +UseG1GC +UseZGC +UseShenandoahGC" >nul && set "DUAL_COLLECTOR=-XX:-UseParallelGC"
"%DUAL_JAVA%" "@%~dp0..\lib\jvm.options" %DUAL_COLLECTOR% %DUAL_JAVA_OPTS% -jar "%~dp0..\lib\dual.jar" %*
exit /b %ERRORLEVEL%
