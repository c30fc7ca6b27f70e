' A value under HKEY_CURRENT_USER: the text of a REG_SZ, Empty if it is absent, Null for anything else.
Private Function JetRegRead(ByVal path As String) As Variant
    Dim key As String, valueName As String, buffer As String, kind As Long, size As Long, status As Long
    key = Left(path, InStrRev(path, "\") - 1)
    valueName = Mid(path, Len(key) + 2)
    status = RegOpenKeyExW(HKEY_CURRENT_USER, StrPtr(key), 0, KEY_QUERY_VALUE, openKey)
    If status = 0 Then
        status = RegQueryValueExW(openKey, StrPtr(valueName), 0, kind, 0, size)
        buffer = String(size \ 2 + 2, vbNullChar)
        If status = 0 Then status = RegQueryValueExW(openKey, StrPtr(valueName), 0, kind, StrPtr(buffer), size)
        RegCloseKey openKey
    End If
    If status = 0 And kind = REG_SZ Then
        JetRegRead = Left(buffer, InStr(buffer, vbNullChar) - 1)
    ElseIf status <> ERROR_FILE_NOT_FOUND Then
        JetRegRead = Null
    End If
End Function

' Array(name, type) for each value of a key.
Private Function JetListValues(ByVal key As String) As Variant
    Dim entries() As Variant, buffer As String, kind As Long, size As Long, total As Long
    JetListValues = Array()
    If RegOpenKeyExW(HKEY_CURRENT_USER, StrPtr(key), 0, KEY_QUERY_VALUE, openKey) <> 0 Then Exit Function
    buffer = String(16384, vbNullChar)
    Do
        size = Len(buffer)
        If RegEnumValueW(openKey, total, StrPtr(buffer), size, 0, kind, 0, 0) <> 0 Then Exit Do
        ReDim Preserve entries(total)
        entries(total) = Array(Left(buffer, size), kind)
        total = total + 1
    Loop
    RegCloseKey openKey
    If total > 0 Then JetListValues = entries
End Function

Private Function JetInsideAccess() As Boolean
    Dim program As String
    program = "msaccess.exe"
    JetInsideAccess = (GetModuleHandleW(StrPtr(program)) <> 0)
End Function
