@echo off
rem Makes .epure files open in the Epure of this folder, for this user alone. It needs no administrator.
set "classes=HKCU\Software\Classes"
reg add "%classes%\.epure" /ve /d Epure.Document /f
reg add "%classes%\Epure.Document" /ve /d Epure /f
reg add "%classes%\Epure.Document\DefaultIcon" /ve /d "%~dp0bin\epure.exe,0" /f
reg add "%classes%\Epure.Document\shell\open\command" /ve /d "\"%~dp0bin\epure.exe\" \"%%1\"" /f
