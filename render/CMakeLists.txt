soffit_precompiled_headers(render_headers
    HEADERS <QImage> <vtkActor.h> <vtkCellArray.h> <vtkFloatArray.h> <vtkPointData.h> <vtkPolyData.h>
            <vtkPolyDataMapper.h> <vtkProperty.h> <vtkRenderer.h>
    USES Qt5::Gui ${VTK_LIBRARIES})
soffit_library(render PCH render_headers PUBLIC soffit_core Qt5::Gui ${VTK_LIBRARIES})
