@echo off
rem Builds Linecraft if the build is missing or stale, and runs it. JAVA_OPTS is passed to Java.
setlocal EnableExtensions DisableDelayedExpansion
set "LINECRAFT_ROOT=%~dp0"
set "LINECRAFT_JAVA=java"
if defined JAVA_HOME set "LINECRAFT_JAVA=%JAVA_HOME%\bin\java"

if not exist "%LINECRAFT_ROOT%target\built" goto build
if not exist "%LINECRAFT_ROOT%tools\target\linecraft.jar" goto build
if not exist "%LINECRAFT_ROOT%benchmarks\target\benchmarks.jar" goto build
rem cmd cannot compare the times of files. If PowerShell fails, the build counts as stale.
powershell -NoProfile -NonInteractive -Command "$ErrorActionPreference = 'Stop'; Set-Location -LiteralPath $env:LINECRAFT_ROOT; $built = (Get-Item target\built).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, *\pom.xml, *\src\main); $sources += @(Get-Item *\src\main | Get-ChildItem -Recurse); exit @($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }).Count" <nul >nul 2>&1
if %ERRORLEVEL% equ 0 goto run

:build
echo linecraft: building... 1>&2
pushd "%LINECRAFT_ROOT%"
if not exist target mkdir target
type nul >target\building
call mvn -B -q -Dquick -DskipTests package <nul >target\build.log 2>&1
if %ERRORLEVEL% neq 0 goto failed
move /y target\building target\built >nul
popd

:run
"%LINECRAFT_JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%LINECRAFT_ROOT%tools\target\linecraft.jar;%LINECRAFT_ROOT%benchmarks\target\benchmarks.jar" dev.linecraft.cli.Main %*
if %ERRORLEVEL% equ 9009 goto nojava
exit /b %ERRORLEVEL%

:failed
type target\build.log 1>&2
popd
echo linecraft: the build failed; it needs Maven on the PATH, and JDK 17 or later 1>&2
exit /b 1

:nojava
echo linecraft: a JDK, 17 or later, is needed, and java is not on the PATH 1>&2
exit /b 1
