' Returns "" when every override is in force, and otherwise one line for each that is not.
Public Function LoadJetOverrides(ByVal engine As Object) As String
    Dim report As String, listed As Variant, row As Variant, value As Variant
    JetLoadProfile engine, report
    listed = JetListValues(JetSection())
    For Each row In JetOptions()
        value = JetOverride(row, listed, report)
        If Not IsEmpty(value) Then JetSetOption engine, row, value, report
    Next
    JetReportUnknown listed, report
    LoadJetOverrides = report
End Function

Private Sub JetLoadProfile(ByVal engine As Object, ByRef report As String)
    Dim found As String, path As String, current As String
    found = JetProfileValues()
    If found = "" Then Exit Sub
    path = "HKEY_CURRENT_USER\" & JetProfile()
    ' An engine that has started ignores IniPath without an error, so it is read back.
    On Error Resume Next
    engine.IniPath = CStr(path)
    current = engine.IniPath
    Err.Clear
    On Error GoTo 0
    If current <> path Or JetInsideAccess() Then
        JetReport report, "The engine has already started, as it has inside Access, so these are left out: " & found
    End If
End Sub

Private Sub JetSetOption(ByVal engine As Object, ByVal row As Variant, ByVal value As Variant, ByRef report As String)
    On Error Resume Next
    ' Keep CStr: a variable passed by reference crashes the program, past any error handler.
    If VarType(value) = vbString Then
        engine.SetOption CLng(row(2)), CStr(value)
    Else
        engine.SetOption CLng(row(2)), CLng(value)
    End If
    If Err.Number <> 0 Then JetReport report, row(0) & " was refused by DAO: error " & Err.Number & "."
    Err.Clear
End Sub
