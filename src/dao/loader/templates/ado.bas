' Returns "" when every override is in force, and otherwise one line for each that is not.
Public Function LoadJetOverrides(ByVal connection As Object) As String
    Dim report As String, listed As Variant, row As Variant, value As Variant, moment As String
    moment = "after-open"
    If connection.State = 0 Then moment = "before-open"
    listed = JetListValues(JetSection())
    For Each row In JetOptions()
        If row(4) = moment Then
            value = Empty
            If row(0) <> "" Then value = JetOverride(row, listed, report)
            If IsEmpty(value) Then value = JetProfileValue(row, report)
            If Not IsEmpty(value) Then JetSetProperty connection, row, value, report
        End If
    Next
    If moment = "after-open" Then
        JetReportUnknown listed, report
        JetReportLeftOut report
    End If
    LoadJetOverrides = report
End Function

Private Function JetProfileValue(ByVal row As Variant, ByRef report As String) As Variant
    Dim stored As Variant, value As Variant
    stored = JetRegRead(JetProfile() & "\" & row(5))
    If IsEmpty(stored) Then Exit Function
    If row(3) = "String" Then
        If VarType(stored) = vbString Then value = stored
    ElseIf row(1) = "yes or no" Then
        If VarType(stored) = vbString Then value = JetChecked(stored, row(1))
    ElseIf VarType(stored) = vbLong Then
        value = JetChecked(CStr(stored), row(1))
    End If
    If IsEmpty(value) Then JetReport report, row(5) & " is skipped: its type or value in the profile is wrong."
    JetProfileValue = value
End Function

Private Sub JetSetProperty(ByVal connection As Object, ByVal row As Variant, ByVal value As Variant, ByRef report As String)
    If row(3) = "Boolean" Then value = (CStr(value) = "yes" Or CStr(value) = "1")
    On Error Resume Next
    connection.Properties.Item(CStr(row(2))).Value = value
    If Err.Number <> 0 Then JetReport report, row(2) & " was refused by the provider: error " & Err.Number & "."
    Err.Clear
End Sub

Private Sub JetReportLeftOut(ByRef report As String)
    Dim found As String
    found = JetProfileValues()
    If found <> "" Then JetReport report, "ADO has no property for these, so they are left out: " & found
End Sub
