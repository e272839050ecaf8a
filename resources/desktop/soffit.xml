<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ifc">
    <comment>IFC model</comment>
    <sub-class-of type="text/plain"/>
    <icon name="soffit"/>
    <glob pattern="*.ifc"/>
  </mime-type>
  <mime-type type="application/x-ifczip">
    <comment>Zipped IFC model</comment>
    <sub-class-of type="application/zip"/>
    <icon name="soffit"/>
    <glob pattern="*.ifczip"/>
  </mime-type>
</mime-info>
