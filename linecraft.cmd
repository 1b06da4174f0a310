@echo off
rem Builds Linecraft if the build is missing or stale, and runs it. JAVA_OPTS is passed to Java.
setlocal EnableExtensions DisableDelayedExpansion
set "LINECRAFT_ROOT=%~dp0"
set "LINECRAFT_JAVA=java"
if defined JAVA_HOME set "LINECRAFT_JAVA=%JAVA_HOME%\bin\java"

rem The benchmarks' peers are a large download, so only bench builds their module.
set "LINECRAFT_COMMAND=%~1"
if "%LINECRAFT_COMMAND%"=="--debug" set "LINECRAFT_COMMAND=%~2"
set "LINECRAFT_TOP=tools"
set "LINECRAFT_MODULES=ecs-core systems game tools"
set "LINECRAFT_JARS=%LINECRAFT_ROOT%tools\target\linecraft.jar"
if not "%LINECRAFT_COMMAND%"=="bench" goto check
set "LINECRAFT_TOP=benchmarks"
set "LINECRAFT_MODULES=%LINECRAFT_MODULES% benchmarks"
set "LINECRAFT_JARS=%LINECRAFT_JARS%;%LINECRAFT_ROOT%benchmarks\target\benchmarks.jar"
if not exist "%LINECRAFT_ROOT%benchmarks\target\benchmarks.jar" goto build

:check
if not exist "%LINECRAFT_ROOT%target\built-%LINECRAFT_TOP%" goto build
if not exist "%LINECRAFT_ROOT%tools\target\linecraft.jar" goto build
rem cmd cannot compare the times of files. If PowerShell fails, the build counts as stale.
powershell -NoProfile -NonInteractive -Command "$ErrorActionPreference = 'Stop'; Set-Location -LiteralPath $env:LINECRAFT_ROOT; $built = (Get-Item target\built-%LINECRAFT_TOP%).LastWriteTimeUtc; $sources = @(Get-Item pom.xml); foreach ($module in -split $env:LINECRAFT_MODULES) { $main = Join-Path $module src\main; $sources += @(Get-Item (Join-Path $module pom.xml), $main); $sources += @(Get-ChildItem $main -Recurse) }; exit @($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }).Count" <nul >nul 2>&1
if %ERRORLEVEL% equ 0 goto run

:build
echo linecraft: building... 1>&2
pushd "%LINECRAFT_ROOT%"
if not exist target mkdir target
type nul >target\building
call mvn -B -q -Dquick -DskipTests -pl %LINECRAFT_TOP% -am package <nul >target\build.log 2>&1
if %ERRORLEVEL% neq 0 goto failed
move /y target\building target\built-%LINECRAFT_TOP% >nul
rem Every build makes the tools. A copy keeps the time of its source.
if not "%LINECRAFT_TOP%"=="tools" copy /y target\built-%LINECRAFT_TOP% target\built-tools >nul
popd

:run
"%LINECRAFT_JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%LINECRAFT_JARS%" dev.linecraft.cli.Main %*
if %ERRORLEVEL% equ 9009 goto nojava
if "%LINECRAFT_COMMAND%"=="--help" goto help
if "%LINECRAFT_COMMAND%"=="-h" goto help
exit /b %ERRORLEVEL%

:help
echo.
echo Also: bench measures Linecraft beside its peers, which its first run downloads.
exit /b %ERRORLEVEL%

:failed
type target\build.log 1>&2
popd
echo linecraft: the build failed; it needs Maven on the PATH, and JDK 17 or later 1>&2
exit /b 1

:nojava
echo linecraft: a JDK, 17 or later, is needed, and java is not on the PATH 1>&2
exit /b 1
