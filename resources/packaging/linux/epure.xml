<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-epure">
    <comment>Epure document</comment>
    <comment xml:lang="ru">Документ Epure</comment>
    <sub-class-of type="application/json"/>
    <icon name="epure"/>
    <glob pattern="*.epure"/>
  </mime-type>
</mime-info>
